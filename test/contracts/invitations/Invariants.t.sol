// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardInvitations} from "../../../contracts/interfaces/ICardInvitations.sol";
import {ALICE} from "../collection/support/Fixture.sol";
import {RewardsFixture} from "../rewards/support/RewardsFixture.sol";
import {vm} from "../support/Vm.sol";
import {Links, Place} from "./Links.sol";
import {INVITATIONS, Postbag} from "./Postbag.sol";

contract InvitationLimitsTest is RewardsFixture {
    ICardInvitations private _invitations;
    Postbag private _postbag;

    function setUp() public override {
        super.setUp();
        _invitations = ICardInvitations(_deploy("CardInvitations.sol:CardInvitations", ""));
        collection.setMinter(address(_invitations), true);
        _handOverTo(ALICE);
        _postbag = new Postbag(Place(block.chainid, address(_invitations), address(collection)));
    }

    /// @dev The runner asks this which contracts to call.
    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(_postbag);
    }

    /// forge-config: default.invariant.runs = 40
    function invariant_NoMailingExceedsItsTotalAndEveryCardIsOnRecord() public view {
        (, ICardInvitations.Mailing[] memory mailings) = _invitations.getMailings(
            address(collection),
            0,
            type(uint256).max
        );
        uint256 minted;
        for (uint256 i; i < mailings.length; ++i) {
            vm.assertTrue(mailings[i].claimed <= mailings[i].total);
            vm.assertEq(mailings[i].claimed, _postbag.mintedBy(i + 1));
            minted += mailings[i].claimed;
        }
        vm.assertEq(collection.totalMinted(), minted);

        for (uint64 id; id < INVITATIONS; ++id) {
            ICardInvitations.Record memory record = _invitations.getRecords(
                address(collection),
                Links.ids(id)
            )[0];
            bool isClaimed = record.state == ICardInvitations.State.Claimed;
            vm.assertEq(isClaimed, _postbag.isClaimed(id));
            if (isClaimed) vm.assertEq(collection.ownerOf(record.firstTokenId), record.account);
        }
    }

    /// @dev Were every claim refused, the invariant would hold and mean nothing.
    function test_ThePostbagsMembersGetCards() public {
        _postbag.open(7, 0, 0);
        _postbag.claim(1, 0, 1);
        vm.assertEq(collection.totalMinted(), 6);
    }
}
