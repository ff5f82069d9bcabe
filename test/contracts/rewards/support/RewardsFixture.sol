// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRewardErrors} from "../../../../contracts/interfaces/IRewardErrors.sol";
import {ALICE, BOB, Fixture, MARKET} from "../../collection/support/Fixture.sol";
import {vm} from "../../support/Vm.sol";

abstract contract RewardsFixture is Fixture {
    function setUp() public virtual override {
        super.setUp();
        collection.setHoldingTimeWhitelistedAddress(MARKET, true);
    }

    function _handOverTo(address newOwner) internal {
        collection.transferOwnership(newOwner);
        vm.prank(newOwner);
        collection.acceptOwnership();
    }

    /// @dev Leaves Bob the owner and Alice the holder, so that the card counts for neither.
    function _sellThroughMarket(uint256 tokenId) internal {
        _send(ALICE, MARKET, tokenId);
        _send(MARKET, BOB, tokenId);
    }

    /// @dev The next call comes from `caller`, and must be refused for not being the owner's.
    function _expectNotOwner(address caller) internal {
        _expectError(IRewardErrors.NotCollectionOwner.selector, abi.encode(collection, caller));
        vm.prank(caller);
    }

    function _expectFormerOwner() internal {
        _expectError(IRewardErrors.IssuerNoLongerOwner.selector, abi.encode(this));
    }

    function _expectNoMinterRole() internal {
        _expectError(IRewardErrors.MinterRoleMissing.selector, abi.encode(collection));
    }

    function _ids(uint256 first) internal pure returns (uint256[] memory ids) {
        ids = new uint256[](1);
        ids[0] = first;
    }

    function _ids(uint256 first, uint256 second) internal pure returns (uint256[] memory ids) {
        ids = new uint256[](2);
        (ids[0], ids[1]) = (first, second);
    }
}
