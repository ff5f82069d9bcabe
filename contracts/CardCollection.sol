// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {CardBatchMinting} from "./collection/CardBatchMinting.sol";
import {CardDesigns} from "./collection/CardDesigns.sol";
import {CardFiltering} from "./collection/CardFiltering.sol";
import {CardHolding} from "./collection/CardHolding.sol";
import {CardRoyalties} from "./collection/CardRoyalties.sol";
import {ICardCollection} from "./interfaces/ICardCollection.sol";
import {ICardSupply} from "./interfaces/ICardSupply.sol";

/// @title Cards that remember how long they have been kept
/// @notice Each concern is a contract in `collection/`. This one joins them where a card changes hands.
/// @dev ERC-721 makes `approve` and the transfers payable, so they refuse ether by a check. Nothing else is
/// payable, `multicall` included, so no call can count `msg.value` twice.
contract CardCollection is
    ICardCollection,
    CardHolding,
    CardFiltering,
    CardRoyalties,
    CardDesigns,
    CardBatchMinting,
    Multicall
{
    bytes4 private constant _ERC2981 = 0x2a55205a;
    bytes4 private constant _ERC4906 = 0x49064906;
    bytes4 private constant _ERC7572 = 0xe8a3d485;
    bytes4 private constant _ERC6806 = 0xc420d393;
    bytes4 private constant _ERC6806_WITH_SETTER = 0x6c592314;
    bytes4 private constant _ERC721C = 0xad0d7f6c;
    bytes4 private constant _ERC721C_LEGACY = 0xa07d229a;
    bytes4 private constant _DERIVATIVE_ROYALTIES = 0x15a779f5;

    modifier refusesEther() {
        if (msg.value != 0) revert EtherNotAccepted();
        _;
    }

    /// @dev A renderer is the mark of being initialised, and can never be unset. The implementation gets
    /// a stand-in.
    constructor() {
        renderer = address(this);
    }

    /// @inheritdoc ICardCollection
    function initialize(
        string calldata collectionName,
        string calldata collectionSymbol,
        address creator,
        address firstRenderer
    ) external {
        if (renderer != address(0)) revert AlreadyInitialized();
        if (bytes(collectionName).length == 0) revert EmptyCollectionName();

        _setNameAndSymbol(collectionName, collectionSymbol);
        _setRenderer(firstRenderer);
        _transferOwnership(creator);
        _setMinter(creator, true);
    }

    /// @inheritdoc ICardSupply
    function burn(uint256 tokenId) external {
        _requireOwnerOrAllowed(ownerOf(tokenId));
        _countBurned();
        _burn(msg.sender, tokenId);
    }

    /// @notice Moves a card and applies the holding rule. Both `safeTransferFrom`s pass through here.
    function transferFrom(address from, address to, uint256 tokenId) public payable override refusesEther {
        _checkRecipient(to);
        _requireOwnerOrAllowed(from);
        _validateTransfer(from, to, tokenId);

        super.transferFrom(from, to, tokenId);
        if (_updateClock(from, to, tokenId)) emit MetadataUpdate(tokenId);
    }

    /// @notice Lets `account` move one card, unless it or the calling operator is filtered. Zero revokes.
    function approve(address account, uint256 tokenId) public payable override refusesEther {
        if (account != address(0)) {
            _requireOwnerOrAllowed(ownerOf(tokenId));
            _requireAllowed(account);
        }
        super.approve(account, tokenId);
    }

    /// @notice Lets `operator` move all the caller's cards, unless it is filtered. False revokes.
    function setApprovalForAll(address operator, bool isApproved) public override {
        if (isApproved) _requireAllowed(operator);
        super.setApprovalForAll(operator, isApproved);
    }

    /// @notice ERC-165. Derivative royalties are advertised only once they are allowed.
    function supportsInterface(bytes4 interfaceId) public view override returns (bool) {
        if (interfaceId == _DERIVATIVE_ROYALTIES) return royalty.isDerivativeAllowed;
        return
            interfaceId == _ERC2981 ||
            interfaceId == _ERC4906 ||
            interfaceId == _ERC7572 ||
            interfaceId == _ERC6806 ||
            interfaceId == _ERC6806_WITH_SETTER ||
            interfaceId == _ERC721C ||
            interfaceId == _ERC721C_LEGACY ||
            super.supportsInterface(interfaceId);
    }
}
